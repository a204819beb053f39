// Sends the samples of given.hex through the manual's AXI4-Stream wrapper, and prints each result that the sink takes.
// Both sides pause at random, and for a while the sink waits for tvalid before it raises tready, as AXI allows.
module use_stream;
    localparam COUNT = 300;
    reg aclk = 0, aresetn = 0, s_valid = 0, m_ready = 0, was_stalled = 0;
    reg [47:0] given [0:COUNT - 1];
    reg [32:0] offered;
    integer sent = 0, taken = 0, seed = 1;
    wire s_ready, m_valid;
    wire [32:0] result;

    motor_stream wrapper (
        .aclk(aclk), .aresetn(aresetn), .s_axis_tvalid(s_valid), .s_axis_tready(s_ready),
        .s_axis_tdata(s_valid ? given[sent] : 48'bx),
        .m_axis_tvalid(m_valid), .m_axis_tready(m_ready), .m_axis_tdata(result[31:0]), .m_axis_tuser(result[32]));

    always #1 aclk = !aclk;

    initial begin
        $readmemh("given.hex", given);
        #100000 $finish;
    end

    always @(posedge aclk) begin
        aresetn <= 1;
        if (aresetn) begin
            if (s_valid && s_ready) sent <= sent + 1;
            if (!s_valid || s_ready) s_valid <= sent + s_valid < COUNT && $random(seed) % 3 != 0;
            m_ready <= taken < COUNT / 2 ? $random(seed) % 3 == 0 : m_valid && !m_ready;

            if (was_stalled && (!m_valid || result !== offered)) $display("withdrawn");
            {was_stalled, offered} <= {m_valid && !m_ready, result};
            if (m_valid && m_ready) begin
                $display("%0d %0d %0d", $signed(result[15:0]), $signed(result[31:16]), result[32]);
                taken <= taken + 1;
            end
        end
    end
endmodule
