import static java.nio.charset.StandardCharsets.UTF_8;

import uk.gov.nationalarchives.droid.core.signature.compiler.ByteSequenceAnchor;
import uk.gov.nationalarchives.droid.core.signature.compiler.ByteSequenceCompiler.CompileType;
import uk.gov.nationalarchives.droid.core.signature.compiler.ByteSequenceSerializer;
import uk.gov.nationalarchives.droid.core.signature.compiler.SignatureType;

/** Reads lines of "ANCHOR SEQUENCE", and prints the XML of each, ended by NUL, as sigtool -b -p would. */
public class CompileSequences {
  public static void main(String[] args) throws Exception {
    for (String line : new String(System.in.readAllBytes(), UTF_8).split("\n")) {
      String[] words = line.split(" ");
      var anchor = ByteSequenceAnchor.valueOf(words[0]);
      var serializer = ByteSequenceSerializer.SERIALIZER;
      System.out.print(serializer.toXML(words[1], anchor, CompileType.PRONOM, SignatureType.BINARY) + "\0");
    }
  }
}
