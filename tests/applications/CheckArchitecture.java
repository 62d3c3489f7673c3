import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.DependencyRules;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.util.List;
import java.util.jar.JarFile;

/** Has ArchUnit check the jars that are its arguments against its ready-made rules. */
public final class CheckArchitecture {
  private static final List<ArchRule> RULES =
      List.of(
          GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS,
          GeneralCodingRules.NO_CLASSES_SHOULD_THROW_GENERIC_EXCEPTIONS,
          GeneralCodingRules.NO_CLASSES_SHOULD_USE_JAVA_UTIL_LOGGING,
          GeneralCodingRules.NO_CLASSES_SHOULD_USE_JODATIME,
          GeneralCodingRules.NO_CLASSES_SHOULD_USE_FIELD_INJECTION,
          GeneralCodingRules.DEPRECATED_API_SHOULD_NOT_BE_USED,
          DependencyRules.NO_CLASSES_SHOULD_DEPEND_UPPER_PACKAGES);

  public static void main(String[] args) throws IOException {
    for (String path : args) {
      try (JarFile jar = new JarFile(path)) {
        JavaClasses classes = new ClassFileImporter().importJar(jar);
        for (ArchRule rule : RULES) {
          rule.evaluate(classes).getFailureReport().getDetails().forEach(System.out::println);
        }
      }
    }
  }
}
