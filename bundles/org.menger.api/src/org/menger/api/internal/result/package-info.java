/** The values behind a result, which can be saved and put together again. */
package org.menger.api.internal.result;
