package dev.streamfuse.trial;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/** Runs in Maven, and serves it the checkout's jars without a write to the local repository. */
public final class CheckoutReader implements WorkspaceReader {
  static final String REPOSITORY_VARIABLE = "TRY_REPOSITORY";

  private final WorkspaceRepository repository = new WorkspaceRepository("streamfuse");

  @Override
  public WorkspaceRepository getRepository() {
    return repository;
  }

  @Override
  public @Nullable File findArtifact(Artifact artifact) {
    String folder = System.getenv(REPOSITORY_VARIABLE);
    if (folder == null
        || !artifact.getGroupId().equals(Checkout.GROUP)
        || !artifact.getClassifier().isEmpty()) {
      return null;
    }
    File file =
        Checkout.fileIn(
                Path.of(folder),
                artifact.getArtifactId(),
                artifact.getVersion(),
                artifact.getExtension())
            .toFile();
    return file.isFile() ? file : null;
  }

  @Override
  public List<String> findVersions(Artifact artifact) {
    return findArtifact(artifact) == null ? List.of() : List.of(artifact.getVersion());
  }
}
