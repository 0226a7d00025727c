package org.accessio.exchange.importing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ToolkitAndBagTest {
    @AutoClose
    private static final Importing IN = new Importing();

    @Test
    void aToolkitRecordKeepsEachOfItsNamesApart() {
        ImportResult result = IN.run("""
                <accessionRecords><record>
                  <title>Ferry | bridge</title><accessionDate>2008-04-02</accessionDate>
                  <accessionNumber><part1>2008</part1><part2>012</part2></accessionNumber>
                  <extentNumber>10</extentNumber><extentType>Linear feet</extentType>
                  <dateBegin>1900</dateBegin><dateEnd>1950</dateEnd>
                  <resourceIdentifier><part1>MS</part1><part2>9</part2></resourceIdentifier>
                  <subjectLink><subjectTerm>Ferries</subjectTerm><subjectSource>local</subjectSource></subjectLink>
                  <nameLink><nameLinkFunction>Source</nameLinkFunction><name><nameType>Person</nameType>
                    <personalPrimaryName>Roy</personalPrimaryName><personalRestOfName>Jo</personalRestOfName>
                    <contactCity>Port Merrow</contactCity></name></nameLink>
                  <nameLink><nameLinkFunction>Creator</nameLinkFunction><name><nameType>Corporate Body</nameType>
                    <corporatePrimaryName>Ferry Company</corporatePrimaryName></name></nameLink>
                </record><record>
                  <accessionNumber><composite>2008-013</composite></accessionNumber>
                </record></accessionRecords>""");

        assertThat(IN.shown("2008.012", "accessionTitle")).containsExactly("Ferry | bridge");
        assertThat(IN.shown("2008.012", "source"))
                .containsExactly(
                        "Immediate source of acquisition / Roy, Jo / Person / Port Merrow",
                        "Creator / Ferry Company / Corporate body");
        assertThat(IN.shown("2008.012", "archivalUnit")).containsExactly("MS.9");
        assertThat(IN.shown("2008.012", "generalNote"))
                .containsExactly("subjectTerm: Ferries; subjectSource: local / true");
        assertThat(IN.shown("2008-013", "dateOfMaterial")).containsExactly("Unknown");
        assertThat(Importing.totals(result)).containsExactly("3.048 m");
        assertThat(result.problems().getFirst().place().english()).isEqualTo("record 1");
    }

    @Test
    void aBagFromNctrIsOneAccession() {
        ImportResult result = IN.run("""
                Payload-Oxum: 2000.2
                accessionTitle: Letters from
                  the pilots
                identifierTypes: Accession Identifier
                identifierValues: 2024-031
                quantityAndUnitOfMeasure: 3 MB
                sourceName: Jo Roy|Ferry Company
                sourceRole: Donor|Creator
                sourceEmail: jo@example.org|NULL
                status:
                """);

        assertThat(IN.shown("2024-031", "accessionTitle")).containsExactly("Letters from the pilots");
        assertThat(IN.shown("2024-031", "source"))
                .containsExactly("Donor / Jo Roy / jo@example.org", "Creator / Ferry Company");
        assertThat(Importing.totals(result)).containsExactly("3000000 B");
    }

    @Test
    void anyOtherBagIsMeasuredByItsPayloadAndKnownAgainByItsContent() {
        String bag = "Source-Organization: Pilots' Guild\r\nContact-Name: Jo Roy\r\nPayload-Oxum: 2000.2\r\n";

        assertThat(Importing.totals(IN.run(bag))).containsExactly("2000 B", "2 file");
        assertThat(IN.run(bag).skipped()).isEqualTo(1);
    }
}
