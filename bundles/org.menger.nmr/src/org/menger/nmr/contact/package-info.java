/**
 * How atoms that are not bonded repel and attract each other, and the list of those that are near.
 */
package org.menger.nmr.contact;
