-- Offers stored samples to a core, with a stall now and then, and compares every bit of its results.
-- The last line that it prints is the verdict.
-- $preface$

library ieee;
use ieee.std_logic_1164.all;
use std.textio.all;

entity $core$_tb is
end entity;

architecture bench of $core$_tb is
    constant count : natural := $count$;
    constant most_clocks : natural := $most_clocks$;

    $tables$

    signal clocks, sent, received, wrong : natural := 0;
    signal clk, rst, ce, in_valid, in_ready, out_valid : std_logic := '0';
    signal sample : std_logic_vector($sample_top$ downto 0) := (others => '0');
    signal found : std_logic_vector($found_top$ downto 0);

    procedure say(sentence : string) is
        variable said : line;
    begin
        write(said, sentence);
        writeline(output, said);
    end procedure;
begin
    rst <= '1' when clocks = 0 else '0';
    ce <= '0' when clocks mod 7 = 6 else '1';
    in_valid <= '1' when sent < count else '0';
    sample <= given(sent mod count);

    core : entity work.$core$ port map (
        $connections$
    );

    process
    begin
        while received < count and clocks < most_clocks loop
            wait for 5 ns;
            clk <= '1';
            wait for 5 ns;
            clk <= '0';
        end loop;
        say(integer'image(received) & " of " & integer'image(count) & " samples came back, "
            & integer'image(wrong) & " of them wrong.");
        if received = count and wrong = 0 then
            say("PASS");
        else
            say("FAIL");
        end if;
        wait;
    end process;

    process (clk)
    begin
        if rising_edge(clk) then
            clocks <= clocks + 1;
            if ce = '1' and rst = '0' and in_valid = '1' and in_ready = '1' then
                sent <= sent + 1;
            end if;
            if ce = '1' and rst = '0' and out_valid = '1' then
                received <= received + 1;
                if found /= expected(received)(found'range) then
                    wrong <= wrong + 1;
                    if wrong = 0 then
                        say("The first wrong result is that of sample " & integer'image(received) & ".");
                    end if;
                end if;
            end if;
        end if;
    end process;
end architecture;
