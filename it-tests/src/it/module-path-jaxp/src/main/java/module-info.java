module com.example {
    requires java.xml;
}
