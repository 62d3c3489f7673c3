package dev.streamfuse.tests.report;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Opens a page in headless Chromium, 500 pixels wide. Without Chromium on the PATH, the test is
 * skipped.
 */
final class Browser {
  private static final String ERROR_LOG =
      "<script>const errors = []; addEventListener('error', e => errors.push(e.message));</script>";

  private static final String PROBE =
      """
      <script>{
        const all = selector => [...document.querySelectorAll(selector)];
        const texts = selector => all(selector).map(node => node.textContent);
        const set = (id, value) => {
          document.getElementById(id).value = value;
          for (const type of ['input', 'change']) document.getElementById(id).dispatchEvent(new Event(type));
        };
        const result = (() => { %s })();
        document.body.dataset.answer = encodeURIComponent(JSON.stringify({errors, result}));
      }</script>
      """;

  private Browser() {}

  /**
   * Runs a function body once the page has loaded, and gives what it returns. No script may fail.
   */
  static JsonElement ask(Path page, String script) {
    Optional<Path> chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(chromium.isPresent(), "chromium is not on the PATH");
    Path probed =
        Project.write(
            page.resolveSibling("probed.html"),
            Project.read(page).replace("<head>", "<head>" + ERROR_LOG) + PROBE.formatted(script));
    List<String> words = new ArrayList<>(List.of(chromium.orElseThrow().toString(), "--headless"));
    words.addAll(List.of("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"));
    words.addAll(List.of("--disable-background-networking", "--disable-component-update"));
    words.add("--host-resolver-rules=MAP * ~NOTFOUND");
    words.add("--user-data-dir=" + page.resolveSibling("browser"));
    if (System.getProperty("user.name").equals("root")) {
      words.add("--no-sandbox");
    }
    words.add("--window-size=500,900");
    words.addAll(List.of("--dump-dom", probed.toUri().toString()));
    String output = Command.run(page.getParent(), Map.of(), words).orFail();
    Matcher answer = Pattern.compile("<body data-answer=\"([^\"]*)\"").matcher(output);
    assertWithMessage("the script gave an answer").that(answer.find()).isTrue();
    JsonObject json =
        JsonParser.parseString(URLDecoder.decode(answer.group(1), StandardCharsets.UTF_8))
            .getAsJsonObject();
    assertWithMessage("the page's errors").that(json.getAsJsonArray("errors")).isEmpty();
    return json.get("result");
  }
}
