classdef vsd_class
    methods (Static, Hidden)
        function values = as_doubles(values, label)
            if ~(isnumeric(values) || islogical(values)) || ~isreal(values)
                error('MultiphaseVsd:type', 'The %s must be real numbers.', label);
            end
            values = full(double(values));
        end

        function [samples, was_column] = as_rows(values, fields)
            % One sample in each row. A single sample may come as a column, and [] holds no samples.
            samples = vsd_class.as_doubles(values, 'samples');
            count = numel(fields);
            was_column = isequal(size(samples), [count, 1]);
            if was_column
                samples = samples.';
            elseif isequal(size(samples), [0, 0])
                samples = zeros(0, count);
            elseif ~ismatrix(samples) || size(samples, 2) ~= count
                error('MultiphaseVsd:fields', ...
                    'The samples have the size %s. Give a row for each sample, with the %d fields %s.', ...
                    mat2str(size(samples)), count, strjoin(fields, ' '));
            end
        end

        function [samples, theta] = with_angles(samples, theta)
            % The angles as a column. A single sample is repeated for each of them.
            theta = vsd_class.as_doubles(theta, 'angles');
            count = size(samples, 1);
            if ~(isvector(theta) || isempty(theta)) || (count ~= 1 && ~any(numel(theta) == [1, count]))
                error('MultiphaseVsd:angles', ...
                    'The angles have the size %s. Give one for all samples, or a vector with one for each of the %d.', ...
                    mat2str(size(theta)), count);
            end
            theta = theta(:);
            if count == 1
                samples = repmat(samples, numel(theta), 1);
            end
        end

        function result = as_given(result, was_column)
            if was_column && size(result, 1) == 1
                result = result.';
            end
        end
    end
end
