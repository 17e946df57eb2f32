package dev.sinter.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AntTest {
    @TempDir
    Path folder;

    private void build(String task) throws Exception {
        File file = Files.writeString(
                        folder.resolve("build.xml"), "<project><target name='all'>" + task + "</target></project>")
                .toFile();
        Project project = new Project();
        project.init();
        project.setUserProperty("basedir", folder.toString());
        project.setProperty("stylesheet", new File(Invoices.stylesheet().toURI()).toString());
        ProjectHelper.configureProject(project, file);
        project.executeTarget("all");
    }

    @Test
    void oneTaskTransformsAFolder() throws Exception {
        Files.createDirectories(folder.resolve("in/below"));
        Files.writeString(folder.resolve("in/a.xml"), Invoices.INVOICE);
        Files.writeString(
                folder.resolve("in/below/b c.xml"),
                "<!DOCTYPE invoice PUBLIC '-//Invoice' 'urn:dtd'><invoice>&line;</invoice>");
        Files.writeString(folder.resolve("invoice.dtd"), "<!ENTITY line \"<line price='6.5'/>\">");
        build("""
                <xslt basedir='in' destdir='out' extension='.out' style='${stylesheet}'>
                  <param name='currency' expression='GBP'/>
                  <xmlcatalog><dtd publicId='-//Invoice' location='invoice.dtd'/></xmlcatalog>
                </xslt>""");
        assertThat(folder.resolve("out/a.out")).hasContent(Invoices.total("GBP"));
        assertThat(folder.resolve("out/below/b c.out")).hasContent(Invoices.total("GBP"));
    }

    @Test
    void outputPropertiesAndFactoryAttributesApply() throws Exception {
        Files.writeString(folder.resolve("a.xml"), Invoices.INVOICE);
        build("""
                <xslt in='a.xml' out='a.out' style='${stylesheet}'>
                  <factory name='dev.sinter.jaxp.SinterTransformerFactory'><attribute name='indent-number' value='1'/></factory>
                  <outputproperty name='indent' value='yes'/>
                </xslt>""");
        assertThat(folder.resolve("a.out")).hasContent("<total engine=\"Sinter\">\n <sum>6.50 EUR</sum>\n</total>\n");
    }

    @Test
    void anErrorFailsTheBuild() throws Exception {
        Files.writeString(folder.resolve("a.xml"), "<invoice/>");
        assertThatThrownBy(() -> build("<xslt in='a.xml' out='a.out' style='${stylesheet}'/>"))
                .hasStackTraceContaining("XTMM9000");
        assertThat(folder.resolve("a.out")).doesNotExist();
    }
}
