"""failing_lines.py OBJECT SOURCE: the lines of SOURCE with a conditional x86-64 jump that has a failure on
one side, with nothing but straight code on the way."""
import re
import subprocess
import sys

FAILURE = re.compile(r"ud2|__ubsan_handle|assert|out_of_range|abort")


def output(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


listing = output("objdump", "-dr", "--no-show-raw-insn", "-j", ".text", sys.argv[1])
# A call's relocation joins its line, and the names that objdump guesses leave it.
code = [(int(address, 16), text) for address, text in
        re.findall(r"^ +(\w+):\t(.*)", re.sub(r"\n\t\t\t|<.*>", " ", listing), re.MULTILINE)]
index = {address: i for i, (address, _) in enumerate(code)}


def target(text: str) -> int:
    return index[int(text.split()[1], 16)]


def fails(at: int) -> bool:
    while not re.match("j(?!mp)|call|ret|ud2|jmp.*R_X86", code[at][1]):
        at = target(code[at][1]) if code[at][1].startswith("jmp") else at + 1
    return bool(FAILURE.search(code[at][1]))


lines = set()
for i, (address, text) in enumerate(code):
    if re.match("j(?!mp)", text) and (fails(target(text)) or fails(i + 1)):
        places = output("addr2line", "-i", "-j", ".text", "-e", sys.argv[1], hex(address))
        lines.add(int(re.findall(re.escape(sys.argv[2]) + r":(\d+)", places)[0]))
print(*sorted(lines))
