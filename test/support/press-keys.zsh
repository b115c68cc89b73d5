# Usage: zsh -f press-keys.zsh 'SHELL COMMAND' LINE...
# Types each line and Enter into an interactive shell on a terminal, and prints the screen.
# Each line must run something that prints <ran>.
zmodload zsh/zpty
zpty shell "stty cols 200 rows 100; exec $1"
shift
for line; do
  zpty -w -n shell "$line"$'\r'
  zpty -r -m shell screen '*<ran>' || exit
  print -rn -- "$screen"
done
zpty -d shell
