classdef vsd_faults
    methods (Static)
        function [matrix, derating, loss_factor] = post_fault(open_phases, strategy)
            % The references for running on with some phases open, given as a cell array of their names.
            % The strategy is 'minimum-loss' (the default) or 'maximum-torque'. The matrix is n x 2, and turns
            % [alpha; beta] into the components. It is empty, and the figures are 0, if too many phases are open, or if
            % those that are left can make no rotating field.
            if nargin < 2
                strategy = 'minimum-loss';
            end
            choice = find(strcmp(strategy, {'minimum-loss', 'maximum-torque'}));
            if ~isscalar(choice)
                error('MultiphaseVsd:strategy', 'The strategy is unknown. Use minimum-loss or maximum-torque.');
            end
            phases = vsd_class.PHASE_NAMES;
            if isempty(open_phases)
                open_phases = {};
            elseif ischar(open_phases) || isstring(open_phases)
                open_phases = cellstr(open_phases);
            end
            if ~iscellstr(open_phases) || ~all(ismember(open_phases(:), phases))
                error('MultiphaseVsd:phases', 'A phase is unknown. Give a cell array of names from %s.', strjoin(phases, ' '));
            end

            % The space keeps the key for no open phase from being empty.
            fault = find(strcmp([' ', strjoin(phases(ismember(phases, open_phases)), ' ')], vsd_class.FAULT_KEYS));
            [matrix, derating, loss_factor] = deal(zeros(0, 2), 0, 0);
            if ~isempty(fault)
                records = vsd_class.FAULT_RECORDS;
                record = records(2 * (fault - 1) + choice, :);
                [matrix, derating, loss_factor] = deal(reshape(record(3:end), 2, []).', record(1), record(2));
            end
        end
    end
end
