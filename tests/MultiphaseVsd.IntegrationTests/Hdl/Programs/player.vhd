-- Gives a core one line of the file for each clock, and prints its outputs after the edge.
library ieee;
use ieee.std_logic_1164.all;
use std.textio.all;

entity player is
end entity;

architecture test of player is
    signal clk : std_logic := '0';
    signal x : std_logic_vector(0 to LAST_INPUT);
    signal y : std_logic_vector(0 to LAST_OUTPUT);
begin
    core : entity work.unit port map (clk => clk, CONNECTIONS);

    process
        file inputs : text open read_mode is "inputs.txt";
        variable given, shown : line;
        variable bits : bit_vector(x'range);
    begin
        while not endfile(inputs) loop
            readline(inputs, given);
            read(given, bits);
            x <= to_stdlogicvector(bits);
            wait for 1 ns;
            clk <= '1';
            wait for 1 ns;
            clk <= '0';
            assert not is_x(y) report "An output is unknown.";
            write(shown, to_bitvector(y));
            writeline(output, shown);
        end loop;
        wait;
    end process;
end architecture;
