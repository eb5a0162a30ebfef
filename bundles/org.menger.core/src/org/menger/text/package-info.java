/** Numbers and lists in sentences. For Menger's own bundles; not part of the promised API. */
package org.menger.text;
