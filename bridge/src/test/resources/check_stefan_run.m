% Run by OctaveTest, which holds the numbers that this writes against the engine's.
changes.run.duration = 2;
result = stefan_run('my rig''s.yaml', 'plant.delay', 0.1 + 0.2, changes, '--export-points', 5);
assert(size(result.temperature), [201, 5]);
assert(result.temperature(1, :), [110, 107.5, 105, 102.5, 100], 1e-9);
assert(result.s(end), result.summary.final_interface, 1e-14);
assert(result.summary.outcome, 'completed');
assert(isempty(result.summary.reason));
assert(~isempty(strfind(result.report, '°C')));
for name = {'final_interface', 'heat_spent', 'min_flux'}
  file = fopen(name{1}, 'w');
  fprintf(file, '%.17g', result.summary.(name{1}));
  fclose(file);
end

try
  stefan_run('plant.delay', -1, 'map.optimiser', '$HOME `pwd` 100%');
  error('it should have been refused');
catch refusal
  assert(refusal.identifier, 'stefan:input');
  assert(~isempty(strfind(refusal.message, 'plant.delay = -1')));
  assert(~isempty(strfind(refusal.message, '$HOME `pwd` 100%')));
end

% From E = 0.72 m, a flux of 2t melts the bar of 1 m only after t = sqrt(0.28).
heater = struct('type', 'open-loop', 'flux', '2 * t');
result = stefan_run('controller', heater, 'plant.delay', 0, 'probe.type', 'none');
[~, identifier] = lastwarn();
assert(identifier, 'stefan:early');
assert(result.summary.outcome, 'melted-through');
assert(result.energy, 0.72 + result.t .^ 2, 1e-7);
