package pgtest

import (
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"time"
)

var errExited = errors.New("PostgreSQL exited while starting")

// launchOnFreePort tries more than once, because another process may take the
// port between our finding it and PostgreSQL's binding it.
func (s *Server) launchOnFreePort() (err error) {
	for range 3 {
		if s.port, err = freePort(); err != nil {
			return err
		}
		if err = s.launch(); !errors.Is(err, errExited) {
			break
		}
	}
	return err
}

func freePort() (int, error) {
	listener, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		return 0, err
	}
	return listener.Addr().(*net.TCPAddr).Port, listener.Close()
}

// launch runs postgres as our own child, where pg_ctl would detach it, and
// waits until it answers.
func (s *Server) launch() error {
	log, err := os.Create(s.logFile())
	if err != nil {
		return err
	}
	cmd := s.command("postgres", s.arguments()...)
	cmd.Stdout, cmd.Stderr = log, log

	started, exited := make(chan error), make(chan struct{})
	s.exited = exited
	go func() {
		defer close(exited)
		// Linux sends the parent-death signal when the starting thread ends,
		// so that thread has to outlive the server.
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		started <- cmd.Start()
		_ = cmd.Wait() // The log says more than the exit status.
	}()
	if err := errors.Join(<-started, log.Close()); err != nil {
		return fmt.Errorf("start PostgreSQL: %w", err)
	}
	return s.awaitReady()
}

func (s *Server) arguments() []string {
	arguments := []string{
		"-D", s.dataDir(), "-h", "127.0.0.1", "-p", strconv.Itoa(s.port),
		"--unix_socket_directories=", "--max_connections=400",
		// Lets a standby that was halted for a while catch up.
		"--wal_keep_size=256MB",
	}
	if !s.options.Durable {
		arguments = append(arguments, "--fsync=off", "--full_page_writes=off", "--jit=off")
	}
	return arguments
}

func (s *Server) awaitReady() error {
	deadline := time.After(patience)
	for {
		err := execute(s.URL(), "SELECT 1")
		if err == nil {
			return nil
		}
		select {
		case <-s.exited:
			log, err := os.ReadFile(s.logFile())
			return errors.Join(fmt.Errorf("%w:\n%s", errExited, log), err)
		case <-deadline:
			return fmt.Errorf("wait for PostgreSQL: %w", err)
		case <-time.After(20 * time.Millisecond):
		}
	}
}

// shutDown ends the process, if there is one, in one of pg_ctl's modes.
func (s *Server) shutDown(mode string) error {
	if s.exited == nil {
		return nil
	}
	select {
	case <-s.exited:
		return nil
	default:
	}
	// pg_ctl fails if Ctrl-C got there first; only the outcome matters.
	err := s.run("pg_ctl", "stop", "--pgdata", s.dataDir(), "--mode", mode, "--no-wait")
	select {
	case <-s.exited:
		return nil
	case <-time.After(patience):
		return errors.Join(errors.New("PostgreSQL did not stop"), err)
	}
}

func (s *Server) run(program string, arguments ...string) error {
	if output, err := s.command(program, arguments...).CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", program, err, output)
	}
	return nil
}

func (s *Server) command(program string, arguments ...string) *exec.Cmd {
	cmd := exec.Command(filepath.Join(s.binaries, program), arguments...)
	// The account may have no right to the caller's working directory.
	cmd.Dir = s.dir
	cmd.SysProcAttr = s.account.processAttributes()
	return cmd
}

func (s *Server) logFile() string { return filepath.Join(s.dir, "log") }
