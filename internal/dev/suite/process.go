package suite

import (
	"bufio"
	"bytes"
	"errors"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// asKith makes the test binary run as the kith command, which spares building one.
const asKith = "TEST_AS_KITH"

// KithCommand prepares the kith command, to run in an empty folder until the test ends.
func KithCommand(t testing.TB, args ...string) *exec.Cmd {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), self, args...)
	command.Dir, command.Env = t.TempDir(), append(os.Environ(), asKith+"=1", "GORACE=atexit_sleep_ms=0 halt_on_error=1")
	return command
}

// Finish runs a command to its end.
func Finish(t testing.TB, command *exec.Cmd) (stdout, stderr string, status int) {
	t.Helper()
	var out, errs bytes.Buffer
	command.Stdout, command.Stderr = &out, &errs
	if err := command.Run(); err != nil && !errors.As(err, new(*exec.ExitError)) {
		t.Fatal(err)
	}
	return out.String(), errs.String(), command.ProcessState.ExitCode()
}

// RunKith runs a command that must succeed, and returns what it printed.
func RunKith(t testing.TB, args ...string) string {
	t.Helper()
	stdout, stderr, status := Finish(t, KithCommand(t, args...))
	if status != 0 {
		t.Fatalf("kith %s ended with %d: %s", strings.Join(args, " "), status, stderr)
	}
	return stdout
}

// A Process is a server in a process of its own. Its World has only a URL.
type Process struct {
	*kithtest.World
	Command *exec.Cmd
}

// StartKith starts a command that serves, on a port that the system gives, and waits until it listens.
func StartKith(t testing.TB, args ...string) Process {
	t.Helper()
	command := KithCommand(t, append(args, "--addr", "127.0.0.1:0")...)
	var stderr bytes.Buffer
	command.Stderr = &stderr
	stdout, err := command.StdoutPipe()
	if err == nil {
		err = command.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = command.Wait() }) // The test's context has killed it by then.
	line, _ := bufio.NewReader(stdout).ReadString('\n')
	url := regexp.MustCompile(`http://[\d.:]+`).FindString(line)
	if url == "" {
		t.Fatalf("the server did not start: %v\n%s", command.Wait(), stderr.String())
	}
	return Process{&kithtest.World{T: t, URL: url}, command}
}
