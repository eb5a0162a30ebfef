/** Where a problem comes from, and the user's edits to it. */
package org.menger.study.source;
