// Offers stored samples to a core, with a stall now and then, and compares every bit of its results.
// The last line that it prints is the verdict.
// $preface$

module $core$_tb;
    localparam COUNT = $count$;
    localparam MOST_CLOCKS = $most_clocks$;

    $tables$

    integer clocks = 0, sent = 0, received = 0, wrong = 0;
    reg clk = 1'b0;
    wire rst = clocks == 0;
    wire ce = clocks % 7 != 6;
    wire in_valid = sent < COUNT;
    wire in_ready, out_valid;
    wire [$sample_top$:0] sample = given[sent % COUNT];
    wire [$found_top$:0] found;

    $core$ core (
        $connections$
    );

    initial begin
        while (received < COUNT && clocks < MOST_CLOCKS) begin
            #5 clk = 1'b1;
            #5 clk = 1'b0;
        end
        $display("%0d of %0d samples came back, %0d of them wrong.", received, COUNT, wrong);
        $display("%s", received == COUNT && wrong == 0 ? "PASS" : "FAIL");
    end

    always @(posedge clk) begin
        clocks <= clocks + 1;
        if (ce && !rst && in_valid && in_ready) begin
            sent <= sent + 1;
        end
        if (ce && !rst && out_valid) begin
            received <= received + 1;
            if (found !== expected[received][$found_top$:0]) begin
                wrong <= wrong + 1;
                if (wrong == 0) begin
                    $display("The first wrong result is that of sample %0d.", received);
                end
            end
        end
    end
endmodule
