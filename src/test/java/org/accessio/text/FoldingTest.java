package org.accessio.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FoldingTest {
    @Test
    void caseAccentsAndSpacingDoNotCount() {
        assertThat(Folding.plain("Dépôt Légal d’Œuvres")).isEqualTo("depot legal d'oeuvres");
        assertThat(Folding.key(" Acc. No. ")).isEqualTo("accno");
        assertThat(Folding.key("ᐃᓄᒃᑎᑐᑦ")).isEqualTo("ᐃᓄᒃᑎᑐᑦ");
    }

    @Test
    void theNearestNameIsTheOneThatWasMeant() {
        List<String> keys = List.of("repository", "accessionTitle", "identifier", "dateOfMaterial", "extent");
        assertThat(Nearest.to("title", keys)).contains("accessionTitle");
        assertThat(Nearest.to("dateOfMaterials", keys)).contains("dateOfMaterial");
        assertThat(Nearest.to("extnet", keys)).contains("extent");
    }
}
