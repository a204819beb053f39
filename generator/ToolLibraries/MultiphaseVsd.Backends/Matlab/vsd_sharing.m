classdef vsd_sharing
    methods (Static)
        function [matrix, derating, loss_factor] = share(weights)
            % The references with the least sum of current squared over weight that the neutrals allow.
            % A weight is 1 for a healthy phase, less for a hot one, and 0 for an open one. Only their ratios count. The
            % matrix is n x 2, and turns [alpha; beta] into the components. It is empty, and the figures are 0, for a
            % weight that is negative or not finite, or if no rotating field is possible.
            [matrix, derating, loss_factor] = deal(zeros(0, 2), 0, 0);
            [weights, is_sound] = vsd_class.as_weights(weights);
            if ~is_sound
                return;
            end
            healthy = vsd_class.HEALTHY_CURRENTS;
            centred = vsd_class.less_means(weights, healthy);
            gram = (weights .* centred) * centred.';
            total = trace(gram);

            % With a trace of 1, the determinant is about one over the condition number.
            if total < realmin || det(gram / total) <= 1e-4
                return;
            end
            healthy_square = sum(healthy(:, 1) .^ 2);
            currents = (gram / total) \ (weights .* centred / total) * (numel(weights) * healthy_square / 2);
            squares = sum(currents .^ 2, 1) / healthy_square;
            [matrix, derating, loss_factor] = deal(vsd_class.FORWARD * currents.', 1 / sqrt(max(squares)), mean(squares));
        end

        function result = currents_for_torque(weights, torque_per_ampere, torque)
            % The phase currents that make a torque with no ripple, whatever the back EMF's shape; zeros if no finite
            % ones do. Each row of torque_per_ampere has the phases' back EMF over the mechanical speed, at one angle.
            % The torque is a scalar, or a vector with one for each row.
            [weights, is_sound] = vsd_class.as_weights(weights);
            if ~is_sound
                error('MultiphaseVsd:weights', 'A weight is negative or not finite. Use 0 for an open phase.');
            end
            [samples, was_column] = vsd_class.as_rows(torque_per_ampere, vsd_class.PHASE_NAMES);
            torque = vsd_class.as_doubles(torque, 'torques');
            count = size(samples, 1);
            if ~(isvector(torque) || isempty(torque)) || (count ~= 1 && ~any(numel(torque) == [1, count]))
                error('MultiphaseVsd:torques', ...
                    'The torques have the size %s. Give one for all samples, or a vector with one for each of the %d.', ...
                    mat2str(size(torque)), count);
            end
            centred = vsd_class.less_means(weights, samples);
            result = weights .* centred .* (torque(:) ./ sum(weights .* centred .^ 2, 2)) + 0;
            result(~all(isfinite(result), 2), :) = 0;
            result = vsd_class.as_given(result, was_column);
        end
    end

    methods (Static, Hidden)
        function [weights, is_sound] = as_weights(weights)
            % The weights as a row, over the largest.
            weights = vsd_class.as_doubles(weights, 'weights');
            count = numel(vsd_class.PHASE_NAMES);
            if ~isvector(weights) || numel(weights) ~= count
                error('MultiphaseVsd:weights', 'The weights have the size %s. Give one for each of the %d phases.', ...
                    mat2str(size(weights)), count);
            end
            is_sound = all(isfinite(weights) & weights >= 0);
            weights = weights(:).' / max(max(weights), realmin);
        end

        function samples = less_means(weights, samples)
            % Subtracts each group's weighted mean. It is measured from the heaviest phase, whose own small distance
            % from the mean would otherwise be lost in rounding.
            groups = vsd_class.NEUTRAL_GROUPS;
            for neutral = 1:size(groups, 1)
                group = groups(neutral, :);
                [largest, heaviest] = max(weights(group));
                if largest > 0
                    values = samples(:, group) - samples(:, group(heaviest));
                    samples(:, group) = values - values * weights(group).' / sum(weights(group));
                end
            end
        end
    end
end
