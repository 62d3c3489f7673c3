package dev.streamfuse.trial;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Started by ./try, with the checkout's folder and then the user's arguments. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    try {
      Checkout checkout =
          new Checkout(Path.of(args[0]), Main.class.getPackage().getImplementationVersion());
      run(checkout, Request.parse(List.of(args).subList(1, args.length)));
    } catch (GiveUp e) {
      System.err.println("try: " + e.getMessage());
      System.exit(e.exitStatus());
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      System.err.println("try: " + e.getClass().getSimpleName() + ": " + e.getMessage());
      System.exit(1);
    }
  }

  private static void run(Checkout checkout, Request request) throws GiveUp, IOException {
    BuildTool tool = BuildTool.of(request.project(), checkout);
    Original original = Original.around(request.project());
    String temporary = System.getenv().getOrDefault("TMPDIR", "");
    Results results =
        Results.createOutside(
            original,
            Path.of(temporary.isEmpty() ? System.getProperty("java.io.tmpdir") : temporary));
    // A hook, so that Ctrl-C too leaves no build running and no copy behind.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
                  results.deleteWork();
                }));
    new Trial(request, checkout, original, tool, results).run();
  }
}
