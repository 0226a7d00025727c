package org.accessio.exchange.importing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class LocalFieldsTest {
    @AutoClose
    private static final Importing IN = new Importing("""
            @prefix caais: <https://w3id.org/accessio/caais#> .
            @prefix sh:    <http://www.w3.org/ns/shacl#> .
            @prefix xsd:   <http://www.w3.org/2001/XMLSchema#> .
            @prefix ours:  <https://archives.example.org/ns#> .
            ours:Accession a sh:NodeShape ; sh:targetClass caais:Accession ; sh:property
                [ sh:path ours:batch ; sh:datatype xsd:string ; sh:minCount 1 ; sh:maxCount 1 ;
                  sh:name "Freezer batch"@en, "Lot de congélation"@fr ] ,
                [ sh:path ours:paid ; sh:datatype xsd:integer ; sh:maxCount 1 ; sh:name "Price"@en ] ,
                [ sh:path ours:thawed ; sh:datatype xsd:date ; sh:maxCount 1 ; sh:name "Thawed on"@en ] .
            """);

    @Test
    void aLocalFieldIsMatchedByKeyOrLabelAndComesBeforeOurSynonyms() {
        IN.run("Acc No;Lot de congélation;Price;thawed\nL1;B7;1 200;25/03/2020");

        assertThat(IN.shown("L1", "batch")).containsExactly("B7");
        assertThat(IN.shown("L1", "paid")).containsExactly("1200");
        assertThat(IN.shown("L1", "thawed")).containsExactly("2020-03-25");
    }

    @Test
    void aLocalRuleRefusesTheRowThatBreaksIt() {
        ImportResult result = IN.run("Acc No,Title,Freezer batch\nL2,Logs,B7\nL3,Charts,");

        assertThat(result.outcome()).isEqualTo(ImportResult.Outcome.REFUSED);
        assertThat(Importing.problems(result))
                .singleElement()
                .asString()
                .startsWith("3 ")
                .contains("Freezer batch");
    }
}
