/** Works an IDE for the update-site trial. It knows nothing of Menger. */
package org.menger.host;
