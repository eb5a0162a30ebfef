/** Options as they stand in JSON and in a command. */
package org.menger.study.options;
