package org.groupeval.weka;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;

/** The package's folders have no circles, counting our classes in Weka's own folders. */
class LayersTest {
  @Test
  void noPackagesUseEachOther() {
    JavaClasses ours =
        new ClassFileImporter().importPath(Project.file("weka-package/target/classes"));
    slices()
        .matching("(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            alwaysTrue(), describe("Weka's own", (JavaClass type) -> !ours.contain(type.getName())))
        .check(ours);
  }
}
