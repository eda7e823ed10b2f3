package dev.bose.acceptance;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The direction of dependencies, between modules and between the packages of each. */
class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.bose");
  private static final String[] RUNTIME = {"dev.bose", "dev.bose.internal.."};

  @Test
  void modulesDependDownwardsOnly() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("runtime")
        .definedBy(RUNTIME)
        .layer("compiler")
        .definedBy("dev.bose.compiler..")
        .layer("server")
        .definedBy("dev.bose.server..")
        .layer("tools")
        .definedBy("dev.bose.tools..")
        .layer("testkit")
        .definedBy("dev.bose.testkit..")
        .layer("redis")
        .definedBy("dev.bose.redis..")
        .whereLayer("runtime")
        .mayNotAccessAnyLayer()
        .whereLayer("compiler")
        .mayOnlyAccessLayers("runtime")
        .whereLayer("server")
        .mayOnlyAccessLayers("runtime")
        .whereLayer("tools")
        .mayOnlyAccessLayers("runtime", "compiler", "server")
        .whereLayer("testkit")
        .mayOnlyAccessLayers("runtime", "server")
        .whereLayer("redis")
        .mayOnlyAccessLayers("runtime", "server")
        .check(ALL);
  }

  /**
   * A public package is left out: it holds both the facade and the types that internals implement.
   */
  @Test
  void internalPackagesFormNoCycle() {
    slices()
        .matching("dev.(**)")
        .should()
        .beFreeOfCycles()
        .check(ALL.that(resideInAPackage("..internal..")));
  }

  @Test
  void theRuntimeNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAnyPackage(RUNTIME)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "javax.crypto..", "dev.bose..", "org.jspecify..")
        .check(ALL);
  }

  @Test
  void productionHasNeitherCompilerNorScriptEngine() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.bose.server..", "dev.bose.redis..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax.tools..", "com.sun.source..", "org.graalvm..")
        .check(ALL);
  }

  @Test
  void theCompilerUsesOnlyJavacsSupportedApi() {
    noClasses().should().dependOnClassesThat().resideInAPackage("com.sun.tools..").check(ALL);
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    assertThat(
            ALL.that(not(resideInAPackage("..internal.."))).stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(ArchitectureTest::isVisible)
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getName))
        .isNotEmpty()
        .noneMatch(name -> name.contains(".internal."));
  }

  private static boolean isVisible(JavaMember member) {
    return member.getModifiers().contains(JavaModifier.PUBLIC)
        || member.getModifiers().contains(JavaModifier.PROTECTED);
  }
}
