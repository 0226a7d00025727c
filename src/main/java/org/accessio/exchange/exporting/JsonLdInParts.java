/** Rio's JSON-LD writer holds everything until the end, so it is given a part at a time and the nodes are joined. */
final class JsonLdInParts extends AbstractRDFHandler {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int STATEMENTS_AT_ONCE = 1000;

    private final Writer out;
    private final List<Statement> held = new ArrayList<>();
    private String separator = "\n";

    JsonLdInParts(Writer out) {
        this.out = out;
    }

    @Override
    public void startRDF() {
        write("{\"@context\": " + JSON.valueToTree(RdfNames.PREFIXES) + ",\n\"@graph\": [");
    }

    @Override
    public void handleStatement(Statement statement) {
        if (held.size() >= STATEMENTS_AT_ONCE && !held.getLast().getSubject().equals(statement.getSubject())) {
            writeHeld();
        }
        held.add(statement);
    }

    @Override
    public void endRDF() {
        writeHeld();
        write("\n]}\n");
    }

    private void writeHeld() {
        StringWriter part = new StringWriter();
        RDFWriter writer = Rio.createWriter(RDFFormat.JSONLD, part);
        writer.set(JSONLDSettings.JSONLD_MODE, JSONLDMode.COMPACT);
        writer.set(BasicWriterSettings.PRETTY_PRINT, false);
        writer.startRDF();
        RdfNames.PREFIXES.forEach(writer::handleNamespace);
        held.forEach(writer::handleStatement);
        writer.endRDF();
        held.clear();
        try {
            JsonNode document = JSON.readTree(part.toString());
            if (document instanceof ObjectNode object) {
                object.remove("@context");
            }
            // A part with one node has no list.
            for (JsonNode node : document.has("@id") ? List.of(document) : document.path("@graph")) {
                write(separator + node);
                separator = ",\n";
            }
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
