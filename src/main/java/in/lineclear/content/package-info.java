/** Reads the YAML files of a content folder, checks each against its JSON Schema, and knows the line of every value. */
@NullMarked
package in.lineclear.content;

import org.jspecify.annotations.NullMarked;
