package org.groupeval;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;

/** The architecture that docs/developing.md draws. */
class LayersTest {
  private static final JavaClasses CORE =
      new ClassFileImporter().importPath(Project.file("core/target/classes"));
  private static final String INTERNAL = "org.groupeval.internal.";
  private static final List<String> LAYERS =
      List.of("text", "summary", "metric", "inference", "planning", "splitting", "faces", "front");

  private static int layer(JavaClass type) {
    if (type.getPackageName().equals("org.groupeval")) {
      boolean plain =
          type.isEnum()
              || type.isEquivalentTo(Warning.class)
              || type.isEquivalentTo(InputException.class);
      return plain ? -1 : LAYERS.indexOf("faces");
    }
    assertThat(LAYERS).contains(type.getPackageName().replace(INTERNAL, ""));
    return LAYERS.indexOf(type.getPackageName().replace(INTERNAL, ""));
  }

  @Test
  void eachLayerUsesOnlyThoseBeforeIt() {
    assertThat(
            CORE.stream()
                .filter(type -> layer(type) >= 0)
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    use ->
                        use.getTargetClass().getPackageName().startsWith("org.groupeval")
                            && layer(use.getTargetClass().getBaseComponentType())
                                > layer(use.getOriginClass())))
        .isEmpty();
    assertThat(CORE.stream().map(LayersTest::layer).distinct()).hasSize(LAYERS.size() + 1);
  }

  @Test
  void onlyAMethodsOwnClassAsksWhichMethodIsInUse() {
    noClasses()
        .that()
        .haveNameNotMatching(".*Method(\\$.*)?")
        .and()
        .doNotHaveSimpleName("InferenceSettings")
        .should()
        .accessFieldWhere(
            DescribedPredicate.describe(
                "is a constant of Method",
                access -> access.getTargetOwner().isEquivalentTo(Method.class)))
        .check(CORE);
  }

  @Test
  void nothingAboveTheMetricsAsksWhichOneItHasOrReadsTheTruth() {
    noClasses()
        .that()
        .resideInAnyPackage("..inference", "..planning")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Catalog")
        .orShould()
        .callMethodWhere(
            DescribedPredicate.describe(
                "reads the classes",
                call ->
                    call.getTargetOwner().getSimpleName().equals("Cells")
                        && call.getName().matches("truth|classes|trueClasses|predicted")))
        .check(CORE);
  }
}
