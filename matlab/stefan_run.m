function run = stefan_run(varargin)
%STEFAN_RUN  Runs a scenario, and returns its arrays in a struct.
%   run = stefan_run()                                the paper's case
%   run = stefan_run('my.yaml', 'plant.delay', 0.3)   a file, then changes
%   run = stefan_run(changes)                         as a struct: changes.plant.delay = 0.3
%
%   A value is a number, a logical, text, a vector, a cell array or a struct. Text that starts
%   with -- is an option of `stefan run`, as in '--plugin', 'MyLaw.java' or '--export-points', 129.
%
%   run.t, run.s, run.y, ...  the trajectory, in columns
%   run.temperature           a row for each time, at x = run.s * run.fraction'
%   run.summary               the fields of summary.json; one that does not apply is []
%   run.report                the HTML page, as text
%
%   Bad input raises stefan:input, with every problem. The scenario's warnings are stefan:warning,
%   and a run that ends early gives stefan:early and its results so far.

  words = command_words(varargin);
  folder = tempname();
  mkdir(folder);
  cleanup = onCleanup(@() remove(folder));
  words = [{launcher(), 'run', '--export', 'mat', '--out', folder}, words];
  line = strjoin(cellfun(@quoted, words, 'UniformOutput', false), ' ');
  errors = fullfile(folder, 'errors.txt');
  if ispc
    line = ['call ' line];
  end
  [status, ~] = system([line ' 2> ' quoted(errors)]);
  messages = strtrim(read_text(errors));
  if status == 2
    error('stefan:input', '%s', regexprep(messages, '^error: ', '', 'lineanchors'));
  elseif status ~= 0 && status ~= 3
    error('stefan:failed', 'stefan ended with status %d\n%s', status, messages);
  end

  run = rmfield(load(fullfile(folder, 'trajectory.mat')), 'format_version');
  run.summary = read_summary(read_text(fullfile(folder, 'summary.json')));
  run.report = read_text(fullfile(folder, 'report.html'));
  for found = regexp(messages, '^warning: ([^\r\n]*)', 'tokens', 'lineanchors')
    warning('stefan:warning', '%s', found{1}{1});
  end
  if status == 3
    warning('stefan:early', 'Ended early (%s): %s', run.summary.outcome, run.summary.reason);
  end
end

function file = launcher()
  root = fileparts(fileparts(mfilename('fullpath')));
  if ispc
    places = {fullfile(root, 'bin', 'stefan.cmd')};
  else
    places = {fullfile(root, 'bin', 'stefan'), fullfile(root, 'stefan')};
  end
  places = places(cellfun(@isfile, places));
  if isempty(places)
    error('stefan:failed', 'stefan_run.m must stay in the matlab folder of the archive: use addpath');
  end
  file = places{1};
end

function words = command_words(given)
  given = cellfun(@as_char, given, 'UniformOutput', false);
  words = {};
  i = 1;
  while i <= numel(given)
    item = given{i};
    rest = given(i + 1:end);
    if isstruct(item) && isscalar(item)
      words = [words, assignments(item)]; %#ok<AGROW>
      i = i + 1;
    elseif i == 1 && ischar(item) && is_file_name(item, rest)
      words = {item};
      i = i + 1;
    elseif ~ischar(item) || isempty(rest)
      error('stefan:input', 'argument %d must be a struct, or a key that a value follows', i);
    elseif strncmp(item, '--', 2)
      words = [words, {item, as_text(rest{1})}]; %#ok<AGROW>
      i = i + 2;
    else
      words = [words, {'--set', [item '=' as_text(rest{1})]}]; %#ok<AGROW>
      i = i + 2;
    end
  end
end

function yes = is_file_name(item, rest)
  yes = isempty(rest) || isfile(item) || ~isempty(regexpi(item, '[\\/]|\.(ya?ml|json)$', 'once'));
end

function words = assignments(sections)
  words = {};
  for name = fieldnames(sections)'
    words = [words, {'--set', [name{1} '=' as_text(sections.(name{1}))]}]; %#ok<AGROW>
  end
end

function value = as_char(value)
  if isa(value, 'string') && isscalar(value)
    value = char(value);
  end
end

% Text that stands alone is passed as it is, and anything else as YAML.
function text = as_text(value)
  text = as_char(value);
  if ~ischar(text)
    text = as_yaml(value);
  end
end

function text = as_yaml(value)
  value = as_char(value);
  if ischar(value)
    text = ['''' strrep(value, '''', '''''') ''''];
  elseif iscell(value)
    text = ['[' strjoin(cellfun(@as_yaml, value(:)', 'UniformOutput', false), ', ') ']'];
  elseif ~isscalar(value)
    text = as_yaml(num2cell(value));
  elseif isstruct(value)
    pairs = cellfun(@(name) [name ': ' as_yaml(value.(name))], fieldnames(value)', ...
                    'UniformOutput', false);
    text = ['{' strjoin(pairs, ', ') '}'];
  elseif islogical(value)
    text = mat2str(value);
  elseif isnumeric(value) && isreal(value)
    text = sprintf('%.15g', value);
    if str2double(text) ~= value
      text = sprintf('%.17g', value);
    end
  else
    error('stefan:input', 'a value cannot be complex or a %s; give a formula as text', class(value));
  end
end

function word = quoted(word)
  if ispc
    word = ['"' strrep(word, '"', '""') '"'];
  else
    word = ['''' strrep(word, '''', '''\''''') ''''];
  end
end

% Octave's jsondecode changes the last digits, so the numbers go through it as marked text.
function summary = read_summary(json)
  number = '^(\s*"\w+": )(-?\d[\d.eE+-]*)(,?)$';
  summary = unmarked(jsondecode(regexprep(json, number, '$1"#$2"$3', 'lineanchors')));
end

function value = unmarked(value)
  if ischar(value) && ~isempty(regexp(value, '^#-?\d[\d.eE+-]*$', 'once'))
    value = str2double(value(2:end));
  elseif isstruct(value)
    for i = 1:numel(value)
      value(i) = structfun(@unmarked, value(i), 'UniformOutput', false);
    end
  end
end

function text = read_text(name)
  file = fopen(name, 'r', 'n', 'UTF-8');
  text = fread(file, [1, Inf], '*char');
  fclose(file);
  text = char(text);
end

function remove(folder)
  files = dir(folder);
  for file = files(~[files.isdir])'
    delete(fullfile(folder, file.name));
  end
  [~] = rmdir(folder);
end
