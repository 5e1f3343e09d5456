/* The program is all in libkan. */
int kan_main(int argc, char **argv);

int main(int argc, char **argv) {
    return kan_main(argc, argv);
}
