using System.CommandLine;

var root = new RootCommand("Checks, draws and runs iTex programs.");
return root.Parse(args).Invoke();
