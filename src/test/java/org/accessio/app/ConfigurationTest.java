package org.accessio.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.accessio.store.Setting;
import org.accessio.testing.TestRegister;
import org.junit.jupiter.api.Test;

class ConfigurationTest {
    @Test
    void everySettingThatAFeatureDeclaresCanBeSet() throws IllegalAccessException, IOException {
        List<String> declared = new ArrayList<>();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(
                        location -> location.contains("Settings.class") || location.contains("FiscalYear.class"))
                .importPackages("org.accessio")) {
            for (Field field : type.reflect().getFields()) {
                Object value = Modifier.isStatic(field.getModifiers()) ? field.get(null) : "";
                for (Object item : value instanceof List<?> list ? list : List.of(value)) {
                    if (item instanceof Setting<?> setting) {
                        declared.add(setting.key());
                    }
                }
            }
        }

        try (TestRegister register = new TestRegister()) {
            assertThat(new Configuration(register.get()).all())
                    .extracting(Setting::key)
                    .doesNotHaveDuplicates()
                    .hasSameElementsAs(declared);
        }
    }
}
