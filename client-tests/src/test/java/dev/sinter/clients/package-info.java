/** Real users of JAXP, each as its own users set it up, with nothing but Sinter's jars added. */
package dev.sinter.clients;
