package org.accessio.exchange.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accessio.exchange.importing.ImportOptions.Choice;
import org.accessio.text.Refusal;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EadTest {
    @AutoClose
    private static final Importing IN = new Importing();

    private static String ead(String code, String did, String notes) {
        return "<ead><archdesc level='fonds'><did><unitid>" + code + "</unitid>" + did + "</did>" + notes
                + "</archdesc></ead>";
    }

    @Test
    void theTopLevelOfEad2002IsAResource() {
        String text = """
                <?xml version="1.0"?>
                <e:ead xmlns:e="urn:isbn:1-931666-22-9"><e:eadheader><e:eadid>fa-1</e:eadid></e:eadheader>
                <e:archdesc level="collection"><e:did>
                  <e:unitid type="ark">ark:/0/x</e:unitid><e:unitid>MS 1</e:unitid>
                  <e:unittitle>Logs of the <e:emph>Heron</e:emph>,
                    <e:unitdate normal="1900/1950">1900-1950</e:unitdate></e:unittitle>
                  <e:unitdate type="bulk">bulk 1920-1930</e:unitdate>
                  <e:origination label="creator"><e:corpname>Ferry Company</e:corpname></e:origination>
                  <e:origination label="source"><e:persname role="dnr">Roy, Jo</e:persname></e:origination>
                  <e:physdesc><e:extent unit="linear feet">10</e:extent>
                    <e:extent altrender="carrier">9 boxes</e:extent></e:physdesc>
                </e:did>
                <e:descgrp><e:head>Use</e:head><e:accessrestrict><e:head>Access</e:head><e:p>Open.</e:p>
                  <e:p>Ask first.</e:p></e:accessrestrict></e:descgrp>
                <e:dsc><e:c01><e:did><e:unittitle>Series</e:unittitle></e:did></e:c01></e:dsc>
                </e:archdesc></e:ead>""";
        ImportResult result = IN.run(text);

        assertThat(IN.shown("MS 1", "title")).containsExactly("Logs of the Heron");
        assertThat(IN.shown("MS 1", "dateOfMaterial")).containsExactly("1900-1950, bulk 1920-1930");
        assertThat(IN.shown("MS 1", "source"))
                .containsExactly("Creator / Ferry Company / Corporate body", "Donor / Roy, Jo / Person / relator: dnr");
        assertThat(IN.shown("MS 1", "rights")).containsExactly("Access / Open.\nAsk first.");
        assertThat(IN.shown("MS 1", "generalNote")).contains("other unitid ark: ark:/0/x / true");
        assertThat(Importing.totals(result)).containsExactly("3.048 m");
        assertThat(result.remarks()).hasSize(1);
        assertThat(IN.run(text, Choice.UPDATE_EXISTING).skipped()).isEqualTo(1);
    }

    @Test
    void ead3CountsNeitherADateNorAnExtentTwice() {
        ImportResult result = IN.run(ead("MS 3", """
                <unittitle>Pilots</unittitle><unitdate>1907-1955</unitdate>
                <unitdatestructured><dateset><daterange><fromdate standarddate="1907"/><todate>1955</todate></daterange>
                  <datesingle>1980</datesingle></dateset></unitdatestructured>
                <physdescstructured coverage="whole"><quantity>2</quantity><unittype>metres</unittype></physdescstructured>
                <physdescset><physdescstructured coverage="part"><quantity>1.5</quantity><unittype>metres</unittype>
                </physdescstructured></physdescset>
                <origination><persname><part>Roy</part><part>Jo</part></persname></origination>""", ""));

        assertThat(IN.shown("MS 3", "dateOfMaterial")).containsExactly("1907-1955, 1980");
        assertThat(IN.shown("MS 3", "source")).containsExactly("Creator / Roy, Jo / Person");
        assertThat(IN.shown("MS 3", "generalNote")).contains("part of the extent: 1.5 metres / true");
        assertThat(Importing.totals(result)).containsExactly("2 m");
    }

    @Test
    void whatIsInternalOrAboutTheDonorIsConfidential() {
        IN.run(
                ead("MS 4", "<unittitle>Diaries</unittitle><unitdate audience='internal'>1944</unitdate>", """
                        <scopecontent><p>Diaries.</p><acqinfo><p>Gift of Jo Roy</p></acqinfo></scopecontent>
                        <descgrp audience="internal"><scopecontent><p>Names a patient.</p></scopecontent></descgrp>"""),
                Choice.PUBLISH);
        IN.run(ead("MS 5", "", "").replace("<archdesc", "<archdesc audience='internal'"), Choice.PUBLISH);

        assertThat(IN.shown("MS 4", "preliminaryScopeAndContent"))
                .containsExactly("Diaries.", "Names a patient. / true");
        assertThat(IN.shown("MS 4", "source"))
                .containsExactly("Immediate source of acquisition / Unknown / Gift of Jo Roy / true");
        assertThat(IN.shown("MS 4", "dateOfMaterial")).isEmpty();
        assertThat(IN.shown("MS 5", "public")).doesNotContain("true");
    }

    @Test
    void aDoctypeIsAllowedAndNothingThatItNamesIsOpened(@TempDir Path folder) throws IOException {
        Path dtd = Files.writeString(folder.resolve("ead.dtd"), "This would not parse.");
        Path secret = Files.writeString(folder.resolve("secret.txt"), "SECRET");
        ImportResult result = IN.run("""
                <!DOCTYPE ead SYSTEM "%s" [
                  <!ENTITY port "Port Merrow"> <!ENTITY outside SYSTEM "%s"> <!ENTITY %% more SYSTEM "%s"> %%more;
                ]>""".formatted(dtd.toUri(), secret.toUri(), dtd.toUri())
                + ead("MS 6", "<unittitle>Caf&eacute; of &port; &outside; records</unittitle>", ""));

        assertThat(IN.shown("MS 6", "title")).containsExactly("Café of Port Merrow &outside; records");
        assertThat(result.remarks()).extracting(ImportProblem::value).containsExactly("&outside;");
    }

    @Test
    void entitiesThatMultiplyAreRefused() {
        StringBuilder doctype = new StringBuilder("<!DOCTYPE ead [<!ENTITY e0 'ha'>");
        for (int i = 1; i < 12; i++) {
            doctype.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
        }
        assertThatThrownBy(() -> IN.preview(doctype + "]>" + ead("&e11;", "", "")))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void faultyXmlIsRefusedByLine() {
        assertThatThrownBy(() -> IN.preview("<ead>\n<archdesc>\n<did>Smith & Sons</did></archdesc></ead>"))
                .hasMessageContaining("faulty at line 3");
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, UTF-16, Société", "windows-1252, UTF-8, Société", "ISO-8859-2, ISO-8859-2, Łódź"})
    void theEncodingIsTheDeclaredOneUnlessTheBytesSayOtherwise(String actual, String declared, String title) {
        String text = "<?xml version='1.0' encoding='" + declared + "'?>"
                + ead(actual, "<unittitle>" + title + "</unittitle>", "");
        ImportFile file = IN.file(text.getBytes(Charset.forName(actual)), ImportOptions.NONE);
        IN.imports.run(List.of(file), ImportOptions.NONE, "tester", Progress.NONE);
        assertThat(IN.shown(actual, "title")).containsExactly(title);
    }
}
