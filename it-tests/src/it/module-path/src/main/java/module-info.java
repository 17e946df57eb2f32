/** It exports and opens nothing. */
module com.example {
    requires dev.sinter;
}
