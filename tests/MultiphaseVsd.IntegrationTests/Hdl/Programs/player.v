// Gives a core one line of the file for each clock, and prints its outputs after the edge.
module player;
    reg clk = 0;
    reg [0:LAST_INPUT] x;
    wire [0:LAST_OUTPUT] y;
    integer file;

    unit core (.clk(clk), CONNECTIONS);

    initial begin
        file = $fopen("inputs.txt", "r");
        while ($fscanf(file, "%b", x) == 1) begin
            #1 clk = 1;
            #1 clk = 0;
            $display("%b", y);
        end
    end
endmodule
