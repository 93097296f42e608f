/** A small user of ruinlab's libraries. */
package org.example;
