/** Which points the pattern of pairs leaves free to flip or swing. */
package org.menger.analysis.rigidity;
