package org.accessio.exchange.importing;

import static org.accessio.exchange.importing.Importing.problems;
import static org.accessio.exchange.importing.Importing.totals;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.accessio.schema.RecordType;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Every record here is invented. */
class OtherSystemsTest {
    @AutoClose
    private static final Importing IN = new Importing();

    @Test
    void atomEventsDateTheMaterialAndAFurtherRowAddsADonor() {
        ImportResult result = IN.run("""
                accessionNumber,title,acquisitionDate,creators,eventTypes,eventDates,eventStartDates,eventEndDates,donorName,donorCity,receivedExtentUnits,accessionEventTypes,accessionEventDates,processingPriority
                at1,Logs,2010-01-29,Port|Pilots,Creation|Creation,NULL|the war years,1900|1939-09-01,1910|1945-05-08,Trust,Quayside,2 m,Physical transfer,2010-01-02,High
                at1,,,,,,,,Guild,Harbourton,,,,
                """);
        assertThat(result.created()).isEqualTo(1);
        assertThat(result.problems()).isEmpty();
        assertThat(IN.shown("at1", "source"))
                .containsExactly(
                        "Creator / Port", "Creator / Pilots", "Donor / Trust / Quayside", "Donor / Guild / Harbourton");
        assertThat(IN.shown("at1", "dateOfMaterial")).containsExactly("1900-1910, 1939-09-01 - 1945-05-08");
        assertThat(IN.shown("at1", "event")).containsExactly("Physical transfer / 2010-01-02");
        assertThat(IN.shown("at1", "generalNote"))
                .containsExactly(
                        "acquisitionDate: 2010-01-29 / true",
                        "eventDates: the war years / true",
                        "processingPriority: High / true");

        String removals =
                "accessionNumber,deaccessionNumber,date,scope,description,extent,reason,culture\nat1,D1,2012-02-15,Part,Forms,1 m,Blank,en\nat1,D1,2013-02-15,Part,Forms,1 m,Blank,en\n";
        assertThat(IN.run(removals).createdByType()).isEqualTo(Map.of(RecordType.DEACCESSION, 2L));
        assertThat(IN.run(removals).skipped()).isEqualTo(2);
    }

    @Test
    void atomsExportPipesItsDonorsAndMaySlipOutOfLine() {
        ImportResult result = IN.run("""
                accessionNumber,alternativeIdentifiers,alternativeIdentifierTypes,eventActors,donorName,donorEmail,culture
                at2,X|Y,Receipt number,Port,Trust|Guild,NULL|guild@example.org,en
                """);
        assertThat(IN.shown("at2", "source"))
                .containsExactly("Creator / Port", "Donor / Trust", "Donor / Guild / guild@example.org");
        assertThat(problems(result))
                .singleElement()
                .asString()
                .contains("alternativeIdentifierTypes", "paired from the left");
    }

    @Test
    void archivesSpaceMakesAnEventOnlyWhenItsFlagIsTrue() {
        ImportResult result = IN.run("""
                accession_number_1,accession_number_2,accession_accession_date,extent_number,extent_type,accession_agreement_sent,accession_agreement_sent_date,accession_processed,agent_role,agent_type,agent_name_primary_name,agent_name_rest_of_name,agent_contact_fax,accession_access_restrictions,accession_publish,date_1_begin,date_1_end,date_2_expression,date_2_type
                as,1,12/5/2021,2,cubic_feet,0,8/31/2006,T,source,agent_person,Example,Pat,555-0100,1,YES,1960,1991,1970s,bulk
                """);
        assertThat(totals(result)).containsExactly("0.056633693184 m3");
        assertThat(IN.shown("as-1", "event"))
                .containsExactly(
                        "Physical transfer / 2021-12-05 / The accession date in the previous system",
                        "Processed / Unknown");
        assertThat(IN.shown("as-1", "source"))
                .containsExactly(
                        "Immediate source of acquisition / Example, Pat / Person / Fax 555-0100 / true",
                        "Creator / Unknown");
        assertThat(IN.shown("as-1", "rights")).containsExactly("Access / Restrictions apply");
        assertThat(IN.shown("as-1", "dateOfMaterial")).containsExactly("1960-1991, bulk 1970s");
        assertThat(IN.shown("as-1", "generalNote")).contains("accession_agreement_sent_date: 2006-08-31 / true");
        assertThat(result.published()).isEqualTo(1);
        assertThat(result.problems()).isEmpty();
    }

    @Test
    void nctrListsPairByPosition() {
        IN.run("""
                identifierTypes,identifierValues,accessionTitle,sourceName,sourceRole,sourceEmail,sourceConfidentiality,extentTypes,quantityAndUnitOfMeasure,rightsTypes,rightsValues,eventTypes,eventDates,creationOrRevisionTypes,creationOrRevisionDates
                Receipt number|Accession Identifier,R7|nc1,No title,Port|Trust,Creator|Donor,NULL|t@example.org,NULL|Anonymous,Extent Received,3 files,Access,Open | after 2030,Transfer Submitted,2024-01-02,Creation,2024-01-03
                """);
        assertThat(IN.shown("nc1", "accessionTitle")).isEmpty();
        assertThat(IN.shown("nc1", "source"))
                .containsExactly("Creator / Port", "Donor / Trust / t@example.org / Donor wishes to remain anonymous");
        assertThat(IN.shown("nc1", "rights")).containsExactly("Access / Open | after 2030");
        assertThat(IN.shown("nc1", "creationOrRevision"))
                .containsExactly(
                        "Record created / 2024-01-03", "Record revised / 2025-09-01 / tester / Imported from old.csv");
    }

    @Test
    void inAnArchivistsToolkitFileABarIsALineBreak() {
        IN.run(
                "accessionNumber\taccessionDate\tdescription\textentNumber\textentType\tnameFunction\tName_corporatePrimaryName\tName_corporateSubordinate1\n2004.7\t2004/3/9\tLogs|Charts\t1.5\tlinear feet\tCreator\tPort\tPilotage\n");
        assertThat(IN.shown("2004.7", "preliminaryScopeAndContent")).containsExactly("Logs\nCharts");
        assertThat(IN.shown("2004.7", "source")).containsExactly("Creator / Port. Pilotage");
        assertThat(IN.accession("2004.7").date().orElseThrow().earliest()).isEqualTo("2004-03-09");
    }

    @Test
    void arctosNumbersArePerCollectionAndItsStaffAreNotSources() {
        ImportResult result = IN.run("""
                GUID_PREFIX,ACCN_NUMBER,ACCN_TYPE,NATURE_OF_MATERIAL,ESTIMATED_COUNT,TRANS_DATE,RECEIVED_DATE,TRANS_REMARKS,IS_PUBLIC_FG,TRANS_AGENT_1,TRANS_AGENT_ROLE_1,TRANS_AGENT_2,TRANS_AGENT_ROLE_2,STATUS
                EX:Mamm,ar1,salvage,Voles<br>Shrews,40,2020-02-01,2020-01-15,Frozen,1,Trust,received from,lab desk,in-house contact,autoload
                EX:Bird,ar1,transfer,Gulls,2,2020-02-01,,,0,,,,,
                """);
        assertThat(totals(result)).containsExactly("42 item");
        assertThat(IN.shown("[EX:Mamm]ar1", "event")).containsExactly("Physical transfer / 2020-01-15 / lab desk");
        assertThat(IN.shown("[EX:Mamm]ar1", "generalNote")).containsExactly("Frozen / true");
        assertThat(problems(IN.run("Accession number,Date,Description,Reason\nar1,2021,Gulls,Mould\n")))
                .singleElement()
                .asString()
                .contains("[CODE]number");
        assertThat(IN.run("Accession number,Date,Description,Reason\n[EX:Bird]ar1,2021,Gulls,Mould\n")
                        .created())
                .isEqualTo(1);
    }

    @Test
    void theArctosDownloadListsItsAgentsInJson() {
        IN.run("""
                "transaction_id","transagents","transpermits","nature_of_material","trans_date","accn_number","guid_prefix"
                "77","[{""transAgentRole"":""received from"",""transAgentName"":""Trust""},{""transAgentRole"":""entered by"",""transAgentName"":""lab desk""}]","[]","Voles","2020-02-01","ar2","EX:Mamm"
                """);
        assertThat(IN.shown("ar2", "source"))
                .containsExactly("Immediate source of acquisition / Trust", "Creator / Unknown");
        assertThat(IN.shown("ar2", "creationOrRevision").getFirst())
                .isEqualTo("Record created / 2020-02-01 / lab desk");
    }

    @Test
    void theFrenchLayoutIsDayFirstWithDecimalCommas() {
        ImportResult result = IN.run("""
                ID,dateEntree,modeEntree,orgaProducteur,servProd,datesExD,datesExF,natureSupport,mlEntree,nbreArt,volElec
                fr1,03/04/2020,Versement,Mairie,Voirie,1950,1960,Papier,"1,250",1,NA
                """);
        assertThat(totals(result)).containsExactly("1.25 m", "1 item");
        assertThat(IN.shown("fr1", "event")).containsExactly("Physical transfer / 2020-04-03");
        assertThat(IN.shown("fr1", "source")).containsExactly("Creator / Mairie. Voirie");
        assertThat(result.newTerms()).isEmpty();
    }
}
