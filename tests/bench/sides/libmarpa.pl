# libmarpa's side, through its thinnest binding. The protocol is in ../measure.mjs.
# All text is turned into numbers before a clock starts. What is left of Perl in a time is one call for each symbol
# and rule when loading, and two calls for each word when parsing.
use strict;
use warnings;
no warnings 'recursion';
use Marpa::R2;
use Time::HiRes qw(clock_gettime CLOCK_MONOTONIC);

my ($grammar_path, $inputs_path, $repeats, $patience) = @ARGV;

sub now { return 1000 * clock_gettime(CLOCK_MONOTONIC) }

sub lines_of {
  open my $file, '<', $_[0] or die "$_[0]: $!\n";
  return <$file>;
}

sub peak_bytes {
  return 'null' unless -r '/proc/self/status';
  return 1024 * (join('', lines_of('/proc/self/status')) =~ /VmHWM:\s*(\d+)/)[0];
}

# NLTK's notation, with words in double quotes. A word keeps its quotes, which sets it apart from a nonterminal.
sub read_grammar {
  my (%ids, @rules, $start);
  my $symbols = 0;
  for (lines_of($grammar_path)) {
    next if /^\s*(#|$)/;
    my ($head, @rest) = split;
    if ($head eq '%start') {
      $start = $ids{ $rest[0] } //= $symbols++;
      next;
    }
    my $head_id = $ids{$head} //= $symbols++;
    for (@rest) {
      if ($_ eq '->' || $_ eq '|') { push @rules, [$head_id, []] }
      else                         { push @{ $rules[-1][1] }, $ids{$_} //= $symbols++ }
    }
  }
  return (\%ids, \@rules, $start // $rules[0][0]);
}

sub load {
  my ($symbols, $rules, $start) = @_;
  my $grammar = Marpa::R2::Thin::G->new({ if => 1 });
  $grammar->symbol_new() for 1 .. $symbols;
  $grammar->rule_new(@$_) for @$rules;
  $grammar->start_symbol_set($start);
  $grammar->precompute();
  $grammar->throw_set(0);
  return $grammar;
}

# The recognizer is given back too, so that freeing it is not timed.
sub parse {
  my ($grammar, $words) = @_;
  my $recognizer = Marpa::R2::Thin::R->new($grammar);
  $recognizer->earley_item_warning_threshold_set(0);
  $recognizer->start_input();
  for (@$words) {
    return $recognizer if $recognizer->alternative($_, 1, 1);
    $recognizer->earleme_complete();
  }
  return ($recognizer, Marpa::R2::Thin::B->new($recognizer, scalar @$words));
}

# libmarpa can only list trees, so they are counted here, in floating point, from the bocage's nodes.
sub count_trees {
  my ($bocage, $node, $counts) = @_;
  my $sum = 0;
  for my $choice ($bocage->_marpa_b_or_node_first_and($node) .. $bocage->_marpa_b_or_node_last_and($node)) {
    my $product = 1;
    for ($bocage->_marpa_b_and_node_predecessor($choice), $bocage->_marpa_b_and_node_cause($choice)) {
      $product *= $counts->[$_] // count_trees($bocage, $_, $counts) if defined;
    }
    $sum += $product;
  }
  return $counts->[$node] = $sum;
}

my $idle = peak_bytes();
my ($ids, $rules, $start) = read_grammar();
my @inputs = map { [map { $ids->{qq("$_")} } split] } lines_of($inputs_path);
my (@samples, @counts, $peak);
my $spent = 0;
while (@samples <= $repeats && $spent < $patience) {
  my $began   = now();
  my $grammar = load(scalar keys %$ids, $rules, $start);
  my ($loading, $forests) = (now() - $began, 0);
  for my $index (0 .. $#inputs) {
    my $known = !grep { !defined } @{ $inputs[$index] };
    $began = now();
    my ($recognizer, $bocage) = $known ? parse($grammar, $inputs[$index]) : ();
    $forests += now() - $began;
    next if @samples;
    $peak = peak_bytes() if $index == $#inputs;
    push @counts, $bocage ? count_trees($bocage, $bocage->_marpa_b_top_or_node(), []) : 0;
  }
  push @samples, qq({"loading": $loading, "forests": $forests});
  $spent += $loading + $forests;
}
local $" = ', ';
print qq({"idle": $idle, "peak": $peak, "counts": [@counts], "samples": [@samples]}\n);
