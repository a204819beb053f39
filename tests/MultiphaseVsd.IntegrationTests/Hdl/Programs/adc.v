// Gives the manual's wrapper the highest codes at 60 degrees, and then the lowest at 150. Prints d and q after each.
module use_currents;
    reg clk = 0, rst = 1, adc_done = 0;
    reg [11:0] code = 0;
    reg [15:0] theta = 0;
    wire signed [15:0] d, q;
    wire irq;

    currents wrapper (
        .clk(clk), .rst(rst), .adc_done(adc_done), .adc_a(code), .adc_b(code), .theta(theta), .d(d), .q(q), .irq(irq));

    always #1 clk = !clk;

    task convert(input [11:0] new_code, input [15:0] new_theta);
        begin
            @(negedge clk) {rst, adc_done, code, theta} = {2'b01, new_code, new_theta};
            @(negedge clk) {adc_done, code, theta} = 0;
            repeat (100) @(negedge clk) if (irq) $display("%0d %0d", d, q);
        end
    endtask

    initial begin
        @(posedge clk) convert(4095, 10923);
        convert(0, 27307);
        $finish;
    end
endmodule
