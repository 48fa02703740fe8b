import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeSet;
import uk.gov.nationalarchives.droid.core.BinarySignatureIdentifier;
import uk.gov.nationalarchives.droid.core.interfaces.RequestIdentifier;
import uk.gov.nationalarchives.droid.core.interfaces.resource.FileSystemIdentificationRequest;
import uk.gov.nationalarchives.droid.core.interfaces.resource.RequestMetaData;

/**
 * Usage: Identify SIGNATURES.xml MAX_BYTES PASSES, with NUL-separated paths on stdin. Prints a line
 * of PUIDs for each path, then the nanoseconds of processor time for the load and the fastest pass.
 */
public class Identify {
  static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  public static void main(String[] args) throws Exception {
    String input = new String(System.in.readAllBytes(), UTF_8);
    String[] paths = input.isEmpty() ? new String[0] : input.split("\0");

    long start = CLOCK.getCurrentThreadCpuTime();
    var droid = new BinarySignatureIdentifier();
    droid.setSignatureFile(args[0]);
    droid.init();
    droid.setMaxBytesToScan(Long.parseLong(args[1]));
    long load = CLOCK.getCurrentThreadCpuTime() - start;

    var answers = new StringBuilder();
    long fastest = Long.MAX_VALUE;
    for (int pass = Integer.parseInt(args[2]); pass > 0; pass--) {
      answers.setLength(0);
      start = CLOCK.getCurrentThreadCpuTime();
      for (String path : paths) answers.append(identify(droid, Path.of(path))).append('\n');
      fastest = Math.min(fastest, CLOCK.getCurrentThreadCpuTime() - start);
    }
    System.out.write((answers + "" + load + " " + fastest).getBytes(UTF_8));
    System.out.flush();
  }

  static String identify(BinarySignatureIdentifier droid, Path path) throws Exception {
    var metadata = new RequestMetaData(Files.size(path), 0L, path.getFileName().toString());
    var identifier = new RequestIdentifier(path.toUri());
    try (var request = new FileSystemIdentificationRequest(metadata, identifier)) {
      request.open(path);
      var results = droid.matchBinarySignatures(request);
      droid.removeLowerPriorityHits(results);
      var puids = new TreeSet<String>();
      for (var result : results.getResults()) puids.add(result.getPuid());
      return String.join("\t", puids);
    }
  }
}
