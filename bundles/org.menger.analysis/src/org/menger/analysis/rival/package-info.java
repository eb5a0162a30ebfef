/** Searches for other places that fit about as well as the answer, and gives their odds. */
package org.menger.analysis.rival;
