/** Numbers and lists as they stand in sentences. */
package org.menger.core.internal.text;
