import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.tika.Tika;
import org.apache.tika.mime.MimeTypes;

/**
 * Usage: Detect named|unnamed, with NUL-separated paths on stdin. Prints a line for each: its media
 * type, that type's supertype and its description, with tabs between them.
 */
public class Detect {
  public static void main(String[] args) throws Exception {
    var types = MimeTypes.getDefaultMimeTypes();
    var tika = new Tika(types);
    var answers = new StringBuilder();
    for (String name : new String(System.in.readAllBytes(), UTF_8).split("\0")) {
      var path = Path.of(name);
      var found = args[0].equals("named") ? tika.detect(path) : tika.detect(Files.readAllBytes(path));
      var type = types.forName(found);
      var parent = types.getMediaTypeRegistry().getSupertype(type.getType());
      answers.append(found + "\t" + parent + "\t" + type.getDescription() + "\n");
    }
    System.out.write(answers.toString().getBytes(UTF_8));
    System.out.flush();
  }
}
