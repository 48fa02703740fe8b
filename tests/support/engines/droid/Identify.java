import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import uk.gov.nationalarchives.droid.core.BinarySignatureIdentifier;
import uk.gov.nationalarchives.droid.core.interfaces.RequestIdentifier;
import uk.gov.nationalarchives.droid.core.interfaces.resource.FileSystemIdentificationRequest;
import uk.gov.nationalarchives.droid.core.interfaces.resource.RequestMetaData;

/**
 * Usage: Identify PASSES, with jobs on stdin. A job is a signature file, the bytes to scan, a number
 * of paths and those paths, each ended by NUL. For each job it prints a line of PUIDs for each path,
 * then a line with the nanoseconds of processor time for the load and the fastest pass.
 */
public class Identify {
  static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  public static void main(String[] args) throws Exception {
    var words = List.of(new String(System.in.readAllBytes(), UTF_8).split("\0")).iterator();
    while (words.hasNext()) {
      String signatures = words.next();
      long maxBytes = Long.parseLong(words.next());
      var paths = new String[Integer.parseInt(words.next())];
      for (int at = 0; at < paths.length; at++) paths[at] = words.next();
      System.out.write(run(signatures, maxBytes, paths, Integer.parseInt(args[0])).getBytes(UTF_8));
    }
    System.out.flush();
  }

  static String run(String signatures, long maxBytes, String[] paths, int passes) throws Exception {
    long start = CLOCK.getCurrentThreadCpuTime();
    var droid = new BinarySignatureIdentifier();
    droid.setSignatureFile(signatures);
    droid.init();
    droid.setMaxBytesToScan(maxBytes);
    long load = CLOCK.getCurrentThreadCpuTime() - start;

    var answers = new StringBuilder();
    long fastest = Long.MAX_VALUE;
    for (int pass = passes; pass > 0; pass--) {
      answers.setLength(0);
      start = CLOCK.getCurrentThreadCpuTime();
      for (String path : paths) answers.append(identify(droid, Path.of(path))).append('\n');
      fastest = Math.min(fastest, CLOCK.getCurrentThreadCpuTime() - start);
    }
    return answers + "" + load + " " + fastest + "\n";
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
