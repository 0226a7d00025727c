package org.accessio.exchange.exporting;

import java.util.List;
import org.accessio.text.Words;

/**
 * What went into a file.
 *
 * @param remarks what of these records the file does not hold
 */
public record Exported(long records, List<Words> remarks) {}
