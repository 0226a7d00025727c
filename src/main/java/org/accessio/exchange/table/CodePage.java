package org.accessio.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** Tells the eight-bit encodings apart, as far as their bytes allow. */
final class CodePage {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String MAC = "x-MacRoman";
    private static final int NO_BREAK_SPACE = 0xa0;
    /** Western words have an accent here and there. Other scripts have nothing else. */
    private static final int FOREIGN_RUN = 4;

    private CodePage() {}

    static Charset of(Path path) throws IOException {
        long[] counts = new long[256];
        long inRuns = 0;
        int run = 0;
        int last = 0;
        try (InputStream in = Files.newInputStream(path)) {
            for (byte[] block = in.readNBytes(1 << 16); block.length > 0; block = in.readNBytes(1 << 16)) {
                for (byte signed : block) {
                    int value = Byte.toUnsignedInt(signed);
                    counts[value]++;
                    run = value > 127 && value != NO_BREAK_SPACE && value != last ? run + 1 : 0;
                    inRuns += run == FOREIGN_RUN ? run : run > FOREIGN_RUN ? 1 : 0;
                    last = value;
                }
            }
        }
        if (inRuns * 2 > Arrays.stream(counts, 128, 256).sum()) {
            throw new Refusal(Messages.get("table.foreignEncoding"));
        }
        // Where Mac and Windows each keep é, è and ç.
        boolean mac = counts[0x8e] + counts[0x8f] + counts[0x8d] > counts[0xe9] + counts[0xe8] + counts[0xe7];
        return mac && Charset.isSupported(MAC) ? Charset.forName(MAC) : WINDOWS;
    }
}
