package org.ductile.cli.command.wall;

import org.ductile.masonry.file.WallFile;

/** The end of the command's help. Its keys come from the list that the reader checks a file against. */
final class WallHelp {
    private static final String INTRODUCTION = """

            A wall file gives each quantity in quotes, with its unit:

              [wall]
              height = "2400 mm"
              length = "1200 mm"
              thickness = "190 mm"
              vertical_load = "40 kN"
              [strength]
              method = "flexure"
              yield_stress = "500 MPa"
              shear_stress = "1.0 MPa"
              bars = [{ area = "113 mm2", position = "100 mm" },
                      { area = "113 mm2", position = "1100 mm" }]

            Each table asks for one calculation, and needs all of its keys that aren't
            optional. A panel's check takes a demand, or the loads that make it. [spring]
            adds a spring to the two of the verdict: its keys are the options that
            'ductile run --help-all' describes, and none is written "none". The results
            are estimates for research, not a design certificate.

            """;

    private static final String EXAMPLE = """

            Example:
              ductile wall examples/walls/timbercrete-short.toml elcentro --out wall-report
            """;

    private WallHelp() {}

    static String[] footer() {
        return (INTRODUCTION + WallFile.reference() + EXAMPLE).lines().toArray(String[]::new);
    }
}
